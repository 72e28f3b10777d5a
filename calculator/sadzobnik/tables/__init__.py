"""CSV and workbooks as tables of text cells, for meter files, pastes and the importer alike."""
