from support.layers import memory_layer


def inputs(folder):
    return {
        "INPUT": memory_layer({"place": ["SEGOU", "Mopti Region", "Kay"]}, name="survey"),
        "INPUT_FIELD": "place",
        "AREAS": memory_layer({"id": ["Ségou", "Mopti", "Kayes"]}, name="map"),
        "AREA_ID": "id",
    }
