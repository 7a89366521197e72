"""Views as lines of styled text, for the terminal, notebooks and the web page."""
