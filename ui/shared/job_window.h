#pragma once

#include "plant/plant_module.h"

#include <QDialog>

namespace dam::ui {

/// The window of a long job on one module. It has no parent, so that no other dialog can block its
/// Stop, and it goes when its module goes or becomes another.
class JobWindow : public QDialog
{
    Q_OBJECT

public:
    /// The one that is open for the module under this name.
    static JobWindow *named(const PlantModule &module, const QString &name);
    /// The one whose job has the module now.
    static JobWindow *runningOn(const PlantModule &module);

    void bringUp();

protected:
    JobWindow(PlantModule &module, const QString &name);

    virtual bool isRunning() const = 0;

private:
    static QList<JobWindow *> allOf(const PlantModule &module);

    const PlantModule *m_subject;
};

} // namespace dam::ui
