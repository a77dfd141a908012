"""python -S -m verify.checker PATH…"""

import json
import sys
from argparse import ArgumentParser
from pathlib import Path

from .summary import certificate_files, check_files

parser = ArgumentParser(prog="python -S -m verify.checker", description="Check certificates.")
parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="a file or a folder")
parser.add_argument("--json", action="store_true", help="print one JSON object")

if __name__ == "__main__":
    arguments = parser.parse_args()
    try:
        checked = check_files(certificate_files(arguments.paths))
    except OSError as error:
        parser.exit(2, f"error: {error}\n")
    except KeyboardInterrupt:
        parser.exit(130, "interrupted\n")
    print(json.dumps(checked.to_json(), indent=2) if arguments.json else checked)
    sys.exit(1 if checked.rejected else 0)
