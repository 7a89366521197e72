import sys

from snopar.frontends.cli import main

if __name__ == "__main__":
    sys.exit(main())
