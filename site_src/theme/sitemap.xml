{# In place of MkDocs' own, which dates each page to the day of the build and lists those not to be indexed. #}
{% if locations %}
{% set outer, inner = ("sitemapindex", "sitemap") if is_index else ("urlset", "url") %}
<?xml version="1.0" encoding="UTF-8"?>
<{{ outer }} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{% for location in locations %}
<{{ inner }}><loc>{{ location }}</loc></{{ inner }}>
{% endfor %}
</{{ outer }}>
{% endif %}
