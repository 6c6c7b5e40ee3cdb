dam_add_library(module
    SOURCES
        backoff.cpp backoff.h
        borrowed_output.cpp borrowed_output.h
        catalogue.cpp catalogue.h
        change_detection.cpp change_detection.h
        device.cpp device.h
        display_digits.cpp display_digits.h
        event.h
        feeder.cpp feeder.h
        identity.cpp identity.h
        model.cpp model.h
        model_reader.cpp model_reader.h
        module.cpp module.h
        module_record.cpp module_record.h
        network_settings.cpp network_settings.h
        point.cpp point.h
        point_codec.cpp point_codec.h
        point_reader.cpp point_reader.h
        poller.cpp poller.h
        range.cpp range.h
        raw_access.cpp raw_access.h
        read_plan.cpp read_plan.h
        relocation.cpp relocation.h
        safety_summary.cpp safety_summary.h
        snapshot.cpp snapshot.h
        value.cpp value.h
        value_format.cpp value_format.h
        value_parser.cpp value_parser.h
        wiring.cpp wiring.h
        write_plan.cpp write_plan.h
        write_procedure.cpp write_procedure.h
    LINKS dam_link)
