"""One module per code edition: loads, allowable stresses and rules, as cited data."""
