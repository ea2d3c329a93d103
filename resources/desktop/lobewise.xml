<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-lobewise">
    <comment>Lobewise project</comment>
    <comment xml:lang="de">Lobewise-Projekt</comment>
    <comment xml:lang="es">Proyecto de Lobewise</comment>
    <comment xml:lang="zh_CN">Lobewise 项目</comment>
    <sub-class-of type="application/json"/>
    <icon name="lobewise"/>
    <glob pattern="*.lobewise"/>
  </mime-type>
</mime-info>
