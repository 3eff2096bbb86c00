#pragma once

#include "ui/items/Problems.h"

#include <QScrollArea>

namespace recto::ui {

class PageArea;
class Thumbnails;

/// The selected pages: their source, size, resolution and warnings.
class PagePanel : public QScrollArea
{
    Q_OBJECT

public:
    PagePanel(Session &session, Thumbnails &thumbnails, PageArea &area);

protected:
    void showEvent(QShowEvent *) override { refresh(); }

private:
    struct Shown {
        Metadata facts;
        Problems problems;
        qsizetype pageCount = 0;
        QImage picture;

        bool operator==(const Shown &) const = default;
    };

    void refresh();
    QWidget *makeSheet();
    QWidget *makeWarning(const Problems &alike);

    Session &m_session;
    Thumbnails &m_thumbnails;
    PageArea &m_area;
    Shown m_shown;
};

} // namespace recto::ui
