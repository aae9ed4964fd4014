"""From a register of bridges to their books and a ranked ledger."""
