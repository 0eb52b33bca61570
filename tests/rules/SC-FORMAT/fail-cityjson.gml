{"type": "CityJSON", "version": "2.0"}
