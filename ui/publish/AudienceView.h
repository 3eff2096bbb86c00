#pragma once

#include "core/model/Item.h"

#include <QWidget>

namespace recto::ui {

class Thumbnails;

/// Who will see the items of a submission: a row for each audience, with covers.
class AudienceView : public QWidget
{
    Q_OBJECT

public:
    explicit AudienceView(Thumbnails &thumbnails);

    void setItems(const QList<Item> &items, bool isForSiteAlone);

private:
    Thumbnails &m_thumbnails;
};

} // namespace recto::ui
