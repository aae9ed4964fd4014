"""What designers of each period would have chosen, shared by the families' designs. All of it is assumed."""
