#pragma once

#include "control/snapshot.h"
#include "watch/register_watch.h"

namespace dam {

/// What a device's channels would read under a model that it has not been given. It only reads.
class ModelPreview
{
public:
    ModelPreview(const std::shared_ptr<Line> &line, const Station &station, Model model);

    struct Row
    {
        Text channel;
        QString address;
        QString registers;
        Text value;
        bool isSound = true;
    };

    QList<Row> rows() const;
    /// Why a register could not be read, if one could not.
    Text trouble() const;

private:
    const Model m_model;
    RegisterWatch m_watch;
};

} // namespace dam
