dam_add_library(catalogue
    SOURCES
        assumption.h
        assumption_reader.cpp assumption_reader.h
        catalogue.cpp catalogue.h
        channel_reader.cpp channel_reader.h
        confirmations.cpp confirmations.h
        display_digits.cpp display_digits.h
        model.cpp model.h
        model_editor.cpp model_editor.h
        model_reader.cpp model_reader.h
        network_settings.cpp network_settings.h
        number_format.cpp number_format.h
        point.cpp point.h
        point_codec.cpp point_codec.h
        point_reader.cpp point_reader.h
        range.cpp range.h
        range_reader.cpp range_reader.h
        read_plan.cpp read_plan.h
        reading.cpp reading.h
        unit.cpp unit.h
        value.cpp value.h
        value_format.cpp value_format.h
        value_parser.cpp value_parser.h
        wiring.cpp wiring.h
    LINKS dam_link)
