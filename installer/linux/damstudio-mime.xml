<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-damstudio-plant">
    <comment>DAM Studio plant file</comment>
    <comment xml:lang="zh_CN">DAM Studio 工程文件</comment>
    <sub-class-of type="application/json"/>
    <icon name="damstudio"/>
    <glob pattern="*.damplant"/>
  </mime-type>
</mime-info>
