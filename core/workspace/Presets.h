#pragma once

#include "core/model/Item.h"

namespace recto {

/// A template, quality and access under a name.
struct Preset {
    QString name;
    Template naming;
    Encoding encoding;
    Delivery delivery;

    static Preset of(const QString &name, const Item &item);
    void applyTo(Item &item) const;
};

// They live in the user's settings. These throw Error.

QList<Preset> savedPresets();
Preset presetNamed(const QString &name);
void savePreset(const Preset &preset);
void forgetPreset(const QString &name);

} // namespace recto
