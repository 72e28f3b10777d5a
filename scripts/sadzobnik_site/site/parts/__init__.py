"""What several pages share: how prices, sources, charts and lists are shown."""
