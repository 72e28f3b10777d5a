"""The calculator page: from the typed state to the HTML shown, in the browser and at build time alike."""
