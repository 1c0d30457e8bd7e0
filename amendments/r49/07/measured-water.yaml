title: Dry to wet from measured water
