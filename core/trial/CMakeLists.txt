dam_add_library(trial
    SOURCES
        scale_trial.cpp scale_trial.h
        scale_variants.cpp scale_variants.h
        trial.cpp trial.h
        trial_finding.h
        visual_check.cpp visual_check.h
    LINKS dam_calibration)
