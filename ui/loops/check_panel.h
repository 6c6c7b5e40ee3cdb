#pragma once

#include "loops/check_order.h"
#include "ui/guide/job_panel.h"
#include "ui/shared/session.h"

namespace dam::ui {

/// One loop check, or the fail-safe test of one module, while it runs. It closes when that ends.
class CheckPanel final : public JobPanel
{
    Q_OBJECT

public:
    using Outcome = Result<QList<CheckResult>>;

    /// `items` must all be of this module, and of one kind. `done` is always called.
    static void start(Session &session, PlantModule &module, const CheckItems &items,
                      const CheckOptions &options, const Completion<Outcome> &done);

private:
    CheckPanel(Session &session, PlantModule &module, const Text &title);

    void finish(const Result<> &outcome) override;

    Session &m_session;
    bool m_hasPlayedField = false;
};

} // namespace dam::ui
