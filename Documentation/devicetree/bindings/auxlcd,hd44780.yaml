# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxlcd,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Character LCD with an HD44780 controller

maintainers:
  - maintainers@users.noreply.auxlcd.example

description:
  A module of up to 160 characters, wired to GPIO lines, or on an I2C bus
  behind a port expander or by itself.

properties:
  compatible:
    enum:
      - auxlcd,adafruit-backpack
      - auxlcd,adafruit-plate
      - auxlcd,aip31068
      - auxlcd,hd44780
      - auxlcd,hd44780-pcf8574
      - auxlcd,st7032
      - auxlcd,ws0010

  reg:
    maxItems: 1

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    maxItems: 1

  auxlcd,enable2-gpios:
    description: E of the controller that has the lower two rows of a 40x4.
    maxItems: 1

  rs-gpios:
    maxItems: 1

  rw-gpios:
    description: Held low, except for reads.
    maxItems: 1

  auxlcd,read:
    description:
      The module may be read, because it runs at the host's voltage or is
      behind a level shifter.
    type: boolean

  auxlcd,backpack:
    description: How a PCF8574's port is wired to the module.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [common, lcm1602, mjkdz, lcdxio]
    default: common

  auxlcd,backlight-active-low:
    description: The backpack lights the backlight with a low level.
    type: boolean

  auxlcd,light:
    description:
      The chip on the same bus that dims a colour backlight. A module behind a
      port expander has none.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [none, pca9633, sgm31323, sn3193, dfrobot-v2]
    default: none

  auxlcd,light-address:
    description: That chip's address, if it is not the usual one.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 8
    maximum: 119

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 80

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      Where the third and fourth rows start on the controller's two lines.
      The default is the display's width.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  auxlcd,split:
    description: The right half of the only row is the controller's second line.
    type: boolean

  auxlcd,clock-khz:
    description: The controller's oscillator, from which all waits are scaled.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 50
    maximum: 1000
    default: 190

  contrast:
    description:
      A PWM that feeds V0 through a filter. Only an ST7032 can set its contrast
      without one.
    $ref: auxlcd,display.yaml#/$defs/pwm-output

dependencies:
  auxlcd,read: [rw-gpios]
  auxlcd,light-address: ['auxlcd,light']

required:
  - compatible
  - display-width-chars
  - display-height-chars

allOf:
  - $ref: auxlcd,display.yaml#
  - if:
      properties:
        compatible:
          enum:
            - auxlcd,hd44780
            - auxlcd,ws0010
    then:
      properties:
        reg: false
        auxlcd,backpack: false
        auxlcd,light: false
        auxlcd,backlight-active-low: false
      required:
        - data-gpios
        - enable-gpios
        - rs-gpios
    else:
      properties:
        data-gpios: false
        enable-gpios: false
        auxlcd,enable2-gpios: false
        rs-gpios: false
        rw-gpios: false
      required:
        - reg
  - if:
      properties:
        compatible:
          enum:
            - auxlcd,adafruit-backpack
            - auxlcd,adafruit-plate
            - auxlcd,hd44780-pcf8574
    then:
      properties:
        auxlcd,light:
          const: none
  - if:
      properties:
        compatible:
          not:
            contains:
              const: auxlcd,st7032
    then:
      dependencies:
        auxlcd,contrast: [contrast]

unevaluatedProperties: false

examples:
  - |
    auxdisplay {
        compatible = "auxlcd,hd44780";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        display-width-chars = <16>;
        display-height-chars = <2>;
        auxlcd,overflow = "marquee";

        backlight {
            pwms = <&pwm 0 1000000 0>;
        };
    };
