# Goes into every program of the tsan preset, since the tests also run damctl.
add_library(dam_qt_handovers STATIC qt_handovers.cpp)
target_link_libraries(dam_qt_handovers PRIVATE Qt6::Core)
target_link_options(dam_qt_handovers INTERFACE
    LINKER:--wrap=_ZN7QThread5startENS_8PriorityE
    LINKER:--wrap=_ZN7QThread4waitE14QDeadlineTimer
    LINKER:--wrap=_ZN11QMetaObject8activateEP7QObjectPKS_iPPv
    LINKER:--wrap=_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv)
target_link_libraries(dam_options INTERFACE dam_qt_handovers)
