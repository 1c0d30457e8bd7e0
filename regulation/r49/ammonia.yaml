title: Ammonia
