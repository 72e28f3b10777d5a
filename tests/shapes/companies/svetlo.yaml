schema: 1
key: svetlo
name: Svetlo, s. r. o.
short_name: Svetlo
