site_name: Sadzobník
