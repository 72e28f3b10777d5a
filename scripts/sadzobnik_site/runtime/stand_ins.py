"""Small modules that take the place of three which Pyodide imports at every start and we never use.

The calculator awaits nothing and installs nothing. The real event loop and package loader would bring in
asyncio, ssl, logging, shutil, tempfile and what those import: most of the start-up bundle.
Their imports from `pyodide_js` stay, since a memory snapshot expects those objects in that order.
"""

from sadzobnik_site.runtime.archives import Files

_MODULES = {
    "asyncio/__init__.py": """
def get_event_loop():
    raise RuntimeError("this runtime has no event loop")
""",
    "pyodide/webloop.py": """
from pyodide_js._api import scheduleCallback

def _initialize_event_loop():
    pass
""",
    "pyodide/_package_loader.py": """
from site import getsitepackages
from pyodide_js import loadedPackages

class Folder:  # Pyodide wants an object, as a Path is
    def __init__(self, path):
        self.path = path

    def __str__(self):
        return self.path

SITE_PACKAGES = Folder(getsitepackages()[0])
DSO_DIR = Folder("/usr/lib")

def init_loaded_packages():
    pass
""",
}


def applied(stdlib: Files) -> Files:
    kept = {path: code for path, code in stdlib.items() if not path.startswith("asyncio/")}
    return kept | {path: source.encode() for path, source in _MODULES.items()}
