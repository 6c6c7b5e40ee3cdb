#include "catalogue/assumption_reader.h"

#include <QCryptographicHash>

namespace dam {

namespace {

constexpr int mostAssumptions = 64;

bool matchesPattern(const QString &name, const QString &pattern)
{
    const qsizetype star = pattern.indexOf(u'*');
    if (star < 0)
        return name == pattern;
    return name.startsWith(pattern.first(star)) && name.endsWith(pattern.sliced(star + 1));
}

Trial readScaleTrial(const JsonNode &node)
{
    node.allowOnly({"ranges", "other_max"});
    Trial trial{.kind = Trial::Scale, .ranges = node["ranges"].strings()};
    if (node["other_max"].exists())
        trial.otherHigh = node["other_max"].number();
    return trial;
}

Trial readGlance(const JsonNode &node, const Model &model)
{
    node.allowOnly({"first", "set", "show", "question", "otherwise", "correction"});
    Trial trial{.kind = Trial::VisualCheck,
                .preparation = node["first"].text(),
                .settings = node["set"].strings(),
                .shown = node["show"].optionalString(),
                .question = node["question"].text(),
                .otherAnswer = node["otherwise"].text(),
                .correction = node["correction"].value().toObject()};
    if (trial.question.isEmpty())
        node["question"].fail(Text::tr("expected text in quotes"));
    for (const QString &setting : std::as_const(trial.settings)) {
        const Point *point = model.point(setting.section(u'=', 0, 0));
        // The others need a procedure of their own.
        if (!point || !point->isWritable() || point->role == Role::Range || point->isLinkSetting()
            || point->type == Point::Network)
            node["set"].fail(Text::tr("“%1” cannot be set here").arg(setting));
    }
    if (!trial.shown.isEmpty() && !model.point(trial.shown))
        node["show"].fail(Text::tr("%1 has no such point").arg(model.name));
    return trial;
}

void addToDigest(QStringList &facts, const Model &model, const Point &point)
{
    const auto add = [&facts](std::initializer_list<double> numbers) {
        for (const double number : numbers)
            facts.append(shortNumber(number));
    };
    facts << point.name << nameOf(tableNames, point.block.table)
          << nameOf(encodingNames, point.encoding);
    add({double(point.block.address), double(point.block.count), double(point.mask),
         double(point.isHighWordFirst), double(point.isRightmostFirst), point.step, point.offset});
    for (const Choice &choice : point.choices)
        facts << choice.name << QString::number(choice.code.value);
    if (point.type != Point::Analog)
        return;
    for (const Range &range : model.channelOf(point)->ranges)
        add({range.low, range.high, double(range.first.value), double(range.last.value)});
}

} // namespace

void readAssumptions(const JsonNode &list, Model &model)
{
    for (const JsonNode &node : list.items()) {
        node.allowOnly({"id", "claim", "check", "points", "locks", "scale_trial", "glance"});
        const int index = int(model.assumptions.size());
        if (index == mostAssumptions)
            return node.fail(Text::tr("a model has at most %1 assumptions").arg(mostAssumptions));
        Assumption assumption{.id = node["id"].exists() ? node["id"].string()
                                                        : QString::number(index + 1),
                              .claim = node["claim"].text(),
                              .check = node["check"].text(),
                              .locks = node["locks"].flag()};
        if (model.assumptionNamed(assumption.id))
            node["id"].fail(Text::tr("“%1” is declared twice").arg(assumption.id));
        if (node["scale_trial"].exists())
            assumption.trial = readScaleTrial(node["scale_trial"]);
        else if (node["glance"].exists())
            assumption.trial = readGlance(node["glance"], model);

        const QStringList patterns = node["points"].strings();
        QStringList facts;
        for (Point &point : model.points) {
            if (std::ranges::none_of(patterns, [&](const QString &pattern) {
                    return matchesPattern(point.name, pattern);
                }))
                continue;
            point.assumptions.append(index);
            addToDigest(facts, model, point);
        }
        constexpr int digestSize = 8;
        const QByteArray hash =
            QCryptographicHash::hash(facts.join(u' ').toUtf8(), QCryptographicHash::Sha256);
        assumption.digest = QString::fromLatin1(hash.first(digestSize).toHex());
        model.assumptions.append(assumption);
    }
}

} // namespace dam
