title: Hydrogen as a fuel
