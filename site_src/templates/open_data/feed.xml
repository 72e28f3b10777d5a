<?xml version="1.0" encoding="utf-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="{{ lang }}">
<id>{{ lasting_id(path, lang).urn }}</id>
<title>{{ t("feed.company", name=company.name) if company else t("feed.site") }}</title>
<subtitle>{{ t("data.notice") }}</subtitle>
<updated>{{ updated }}T00:00:00Z</updated>
<author><name>{{ site.theme.config.site_name }}</name></author>
<link rel="self" type="application/atom+xml" href="{{ view.permalink(path) }}"/>
<link rel="alternate" type="text/html" href="{{ view.permalink(view.path) }}"/>
{% for decision, span in entries %}
{% set page = addresses.decision(decision.number) %}
{% set name = site.catalogue.companies[decision.company].name %}
<entry>
<id>{{ lasting_id(page, lang).urn }}</id>
<title>{{ t("decision.title", number=decision.number) }}: {{ name }}</title>
<updated>{{ decision.issued }}T00:00:00Z</updated>
<link rel="alternate" type="text/html" href="{{ view.permalink(page) }}"/>
<category term="{{ decision.activity }}" label="{{ t('activity.' ~ decision.activity) }}"/>
<summary>{{ t("activity." ~ decision.activity) }}. {{ t("decision.applies", first=span.first, last=span.last) if span else t("decision.never_applied") }}.{% if decision.tariffs %} {{ t("feed.tariffs", codes=decision.tariffs | list) }}{% endif %}{% if decision.reason %} {{ decision.reason | text }}{% endif %}</summary>
</entry>
{% endfor %}
</feed>
