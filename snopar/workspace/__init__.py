"""The files in use: finding, loading, editing, saving and recovering them."""
