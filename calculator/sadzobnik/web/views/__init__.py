"""Results as markup."""
