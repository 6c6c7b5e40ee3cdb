dam_add_library(watch
    SOURCES
        attention.cpp attention.h
        backoff.cpp backoff.h
        change_detection.cpp change_detection.h
        driven_outputs.cpp driven_outputs.h
        feeder.cpp feeder.h
        live_module.cpp live_module.h
        model_preview.cpp model_preview.h
        module_owner.cpp module_owner.h
        poller.cpp poller.h
        quiet_wait.cpp quiet_wait.h
        range_watch.cpp range_watch.h
        register_watch.cpp register_watch.h
        timeout_watch.cpp timeout_watch.h
        write_queue.cpp write_queue.h
    LINKS dam_control)
