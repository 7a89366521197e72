import sys

from snopar.cli import main

sys.exit(main())
