"""The shell in a browser. site.py writes the site; there, page/ talks to bridge.py in a worker."""
