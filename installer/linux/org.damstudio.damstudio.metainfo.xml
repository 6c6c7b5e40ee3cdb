<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.damstudio.damstudio</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>DAM Studio</name>
  <summary>Find, configure, watch and check DAM remote I/O modules</summary>
  <summary xml:lang="zh_CN">搜索、配置、监视和校验 DAM 远程 I/O 模块</summary>
  <description>
    <p>A utility for Beijing ART's DAM modules on RS-485 and Ethernet. It searches for them, drives and trends their channels, backs up their settings and documents their calibration. It is not affiliated with the modules' maker.</p>
    <p xml:lang="zh_CN">适用于北京阿尔泰 DAM 系列 RS-485 和以太网模块的工具，可搜索模块、操作和记录各通道、备份参数并生成校准记录。本软件与模块厂家无关。</p>
  </description>
  <launchable type="desktop-id">damstudio.desktop</launchable>
  <provides>
    <binary>damstudio</binary>
    <binary>damctl</binary>
    <mediatype>application/x-damstudio-plant</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
