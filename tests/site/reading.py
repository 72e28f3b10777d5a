"""A page as a parser sees it."""

import json
from html.parser import HTMLParser


class Html(HTMLParser):
    def __init__(self, content):
        super().__init__()
        self.tags = []  # (name, attributes)
        self.texts = []
        self.json_ld = []
        self.feed(content if isinstance(content, str) else content.decode())
        self.close()

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        if self.cdata_elem != "script":
            self.texts.append(data)
        elif self.tags[-1][1].get("type") == "application/ld+json":
            self.json_ld.append(json.loads(data))

    def all(self, tag, **wanted):
        """The attributes of each such tag."""
        return [found for name, found in self.tags if name == tag and wanted.items() <= found.items()]
