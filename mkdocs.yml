# The hook makes every page, so `mkdocs build` writes the same site as `sadzobnik build`.
site_name: Sadzobník
docs_dir: site_src/pages
exclude_docs: "*"
theme:
  name: material
  custom_dir: site_src/theme
  font: false
plugins: []
hooks:
  - scripts/sadzobnik_site/site/mkdocs_hook.py
watch:
  - site_src
  - tariffs
extra:
  # While false, the site says that the large suppliers and the regional networks are not in tariffs/.
  holds_large_companies: false
