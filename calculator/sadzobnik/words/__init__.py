"""Every word of the site and the calculator, and numbers and dates as people write and read them."""
