"""The stylesheets, scripts and Python that the pages load."""
