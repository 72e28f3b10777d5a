"""What search engines read: the sitemap and schema.org data."""
