<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="{{ lang }}">
<id>{{ notices.lasting_id(path, lang).urn }}</id>
<title>{{ t("feed.company", name=company.name) if company else t("feed.site") }}</title>
<subtitle>{{ t("data.notice") }}</subtitle>
<updated>{{ updated }}T00:00:00Z</updated>
<author><name>{{ site.theme.config.site_name }}</name></author>
<link rel="self" type="application/atom+xml" href="{{ view.permalink(path) }}"/>
<link rel="alternate" type="text/html" href="{{ view.permalink(view.path) }}"/>
{% for document in documents %}
<entry>
<id>{{ notices.lasting_id(addresses.document(document), lang).urn }}</id>
<title>{{ document.title | text }}{% if document.source_at().regulated %}: {{ site.catalogue.companies[document.company].name }}{% endif %}</title>
<published>{{ notices.dated(document) }}T00:00:00Z</published>
<updated>{{ notices.updated(document) }}T00:00:00Z</updated>
<link rel="alternate" type="text/html" href="{{ view.permalink(addresses.document(document)) }}"/>
<category term="{{ document.activity }}" label="{{ t('activity.' ~ document.activity) }}"/>
<summary>{{ notices.about(view, document) }}{% if document.tariffs %} {{ t("feed.tariffs", codes=document.tariffs | list) }}{% endif %}{% if document.reason is defined and document.reason %} {{ document.reason | text }}{% endif %}</summary>
</entry>
{% endfor %}
</feed>
