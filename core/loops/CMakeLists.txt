dam_add_library(loops
    SOURCES
        check_book.cpp check_book.h
        check_order.cpp check_order.h
        check_result.cpp check_result.h
        emergency_test.cpp emergency_test.h
        fail_safe_test.cpp fail_safe_test.h
        field_observer.cpp field_observer.h
        gauge.cpp gauge.h
        input_watch.cpp input_watch.h
        loop_check.cpp loop_check.h
        loop_diagnosis.cpp loop_diagnosis.h
    LINKS dam_plant dam_guide)
