"""Why a sentence was rejected or accepted."""
