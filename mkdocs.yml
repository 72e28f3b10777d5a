# docs/deploying.md describes these settings.
site_name: Sadzobník

# Who stands behind the site. Every page's footer shows those that are set.
# site_url: https://example.org/sadzobnik/
# repo_url: https://github.com/example/sadzobnik
edit_uri: edit/main/
extra:
  publisher:
  contact:
  data_licence:
  data_licence_url:

# The menu; a section's pages go in the footer. `prices.md` is the page at /prices/, written or generated.
nav:
  - calculator.md
  - invoice.md
  - prices.md
  - outlook.md
  - decisions.md
  - companies.md
  - method.md
  - for-suppliers.md
  - Footer:
      - history.md
      - tariffs.md
      - levies.md
      - nt-hours.md
      - diff.md
      - coverage.md

docs_dir: site_src/pages
markdown_extensions:
  - attr_list
theme:
  name: material
  custom_dir: site_src/theme
  font: false
plugins: []
validation:
  nav:
    omitted_files: ignore
    not_found: ignore  # the site checks the menu itself, since a preview gives MkDocs only some pages
  links:
    unrecognized_links: ignore  # ../prices/ is a generated page

# For `mkdocs build` and `mkdocs serve` in a checkout. `sadzobnik` sets both itself.
hooks:
  - scripts/sadzobnik_site/site/mkdocs_hook.py
watch:
  - site_src
  - tariffs
  - calculator/sadzobnik/words/calculator
  - calculator/sadzobnik/words/pages
