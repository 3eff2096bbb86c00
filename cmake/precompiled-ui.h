#pragma once

#include "precompiled-core.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QLabel>
#include <QPainter>
#include <QtEvents>
