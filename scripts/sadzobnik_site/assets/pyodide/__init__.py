"""Makes the files that run the calculator in a browser; docs/browser-runtime.md describes them.

Every file's path holds a hash of what it is made from, so no cache can serve one in place of another.
A release names the paths that belong together.
"""
