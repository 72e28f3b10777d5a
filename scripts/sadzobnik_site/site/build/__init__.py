"""The machinery of a build and of the preview. It knows no particular page."""
