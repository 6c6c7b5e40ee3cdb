dam_add_library(trial
    SOURCES
        glance.cpp glance.h
        scale_trial.cpp scale_trial.h
        scale_variants.cpp scale_variants.h
        trial.cpp trial.h
        trial_finding.h
    LINKS dam_calibration)
