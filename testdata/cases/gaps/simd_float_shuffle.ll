; ModuleID = 'testdata/cases/gaps/simd_float_shuffle.c'
source_filename = "testdata/cases/gaps/simd_float_shuffle.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@a = dso_local global i32 0, align 4, !dbg !0
@l = dso_local global [2 x ptr] [ptr @a, ptr @a], align 16, !dbg !27
@b = dso_local global i32 0, align 4, !dbg !36
@r = dso_local global [2 x ptr] [ptr @b, ptr @b], align 16, !dbg !31
@pick = dso_local global i64 -1, align 8, !dbg !33
@out = dso_local global [2 x ptr] zeroinitializer, align 16, !dbg !39

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !49 {
  %1 = alloca ptr, align 8
  %2 = alloca ptr, align 8
  %3 = alloca <2 x double>, align 16
  %4 = alloca <2 x double>, align 16
  %5 = alloca <2 x double>, align 16
  %6 = alloca ptr, align 8
  %7 = alloca <2 x double>, align 16
  %8 = alloca i64, align 8
  %9 = alloca i64, align 8
  %10 = alloca <2 x i64>, align 16
  %11 = alloca <2 x i64>, align 16
  %12 = alloca <2 x double>, align 16
    #dbg_declare(ptr %12, !53, !DIExpression(), !54)
  %13 = load volatile i64, ptr @pick, align 8, !dbg !55
  store i64 0, ptr %8, align 8, !dbg !56
  store i64 %13, ptr %9, align 8, !dbg !56
  %14 = load i64, ptr %9, align 8, !dbg !56
  %15 = insertelement <2 x i64> poison, i64 %14, i32 0, !dbg !56
  %16 = load i64, ptr %8, align 8, !dbg !56
  %17 = insertelement <2 x i64> %15, i64 %16, i32 1, !dbg !56
  store <2 x i64> %17, ptr %10, align 16, !dbg !56
  %18 = load <2 x i64>, ptr %10, align 16, !dbg !56
  store <2 x i64> %18, ptr %11, align 16, !dbg !57
  %19 = load <2 x i64>, ptr %11, align 16, !dbg !57
  %20 = bitcast <2 x i64> %19 to <2 x double>, !dbg !57
  store <2 x double> %20, ptr %12, align 16, !dbg !54
  store ptr @l, ptr %1, align 8, !dbg !58
  %21 = load ptr, ptr %1, align 8, !dbg !58
  %22 = load <2 x double>, ptr %21, align 1, !dbg !58
  store ptr @r, ptr %2, align 8, !dbg !59
  %23 = load ptr, ptr %2, align 8, !dbg !59
  %24 = load <2 x double>, ptr %23, align 1, !dbg !59
  %25 = load <2 x double>, ptr %12, align 16, !dbg !60
  store <2 x double> %22, ptr %3, align 16, !dbg !61
  store <2 x double> %24, ptr %4, align 16, !dbg !61
  store <2 x double> %25, ptr %5, align 16, !dbg !61
  %26 = load <2 x double>, ptr %3, align 16, !dbg !61
  %27 = load <2 x double>, ptr %4, align 16, !dbg !61
  %28 = load <2 x double>, ptr %5, align 16, !dbg !61
  %29 = call <2 x double> @llvm.x86.sse41.blendvpd(<2 x double> %26, <2 x double> %27, <2 x double> %28), !dbg !61
  store ptr @out, ptr %6, align 8, !dbg !62
  store <2 x double> %29, ptr %7, align 16, !dbg !62
  %30 = load <2 x double>, ptr %7, align 16, !dbg !62
  %31 = load ptr, ptr %6, align 8, !dbg !62
  store <2 x double> %30, ptr %31, align 1, !dbg !62
  %32 = load ptr, ptr @out, align 16, !dbg !63
  call void @MAYALIAS(ptr noundef %32, ptr noundef @b) #3, !dbg !64
  %33 = load ptr, ptr getelementptr inbounds ([2 x ptr], ptr @out, i64 0, i64 1), align 8, !dbg !65
  call void @MAYALIAS(ptr noundef %33, ptr noundef @a) #3, !dbg !66
  ret i32 0, !dbg !67
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: nocallback nofree nosync nounwind willreturn memory(none)
declare <2 x double> @llvm.x86.sse41.blendvpd(<2 x double>, <2 x double>, <2 x double>) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="128" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+sse3,+sse4.1,+ssse3,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nosync nounwind willreturn memory(none) }
attributes #3 = { nomerge }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!41, !42, !43, !44, !45, !46, !47}
!llvm.ident = !{!48}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "a", scope: !2, file: !3, line: 4, type: !38, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !4, globals: !26, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/simd_float_shuffle.c", directory: ".", checksumkind: CSK_MD5, checksum: "c982ccaeebaf5459d45f581ff6fc7213")
!4 = !{!5, !7, !12, !15, !20, !21}
!5 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !6, size: 64)
!6 = !DIBasicType(name: "double", size: 64, encoding: DW_ATE_float)
!7 = !DIDerivedType(tag: DW_TAG_typedef, name: "__m128d", file: !8, line: 19, baseType: !9, align: 128)
!8 = !DIFile(filename: "/usr/lib/llvm-19/lib/clang/19/include/emmintrin.h", directory: "", checksumkind: CSK_MD5, checksum: "3b8cc71610900a890b80a5728ae6f65c")
!9 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, size: 128, flags: DIFlagVector, elements: !10)
!10 = !{!11}
!11 = !DISubrange(count: 2)
!12 = !DIDerivedType(tag: DW_TAG_typedef, name: "__m128i", file: !8, line: 20, baseType: !13, align: 128)
!13 = !DICompositeType(tag: DW_TAG_array_type, baseType: !14, size: 128, flags: DIFlagVector, elements: !10)
!14 = !DIBasicType(name: "long long", size: 64, encoding: DW_ATE_signed)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !16, size: 64)
!16 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__storeu_pd", file: !8, line: 1972, size: 128, elements: !17)
!17 = !{!18}
!18 = !DIDerivedType(tag: DW_TAG_member, name: "__v", scope: !16, file: !8, line: 1973, baseType: !19, size: 128, align: 8)
!19 = !DIDerivedType(tag: DW_TAG_typedef, name: "__m128d_u", file: !8, line: 22, baseType: !9, align: 8)
!20 = !DIDerivedType(tag: DW_TAG_typedef, name: "__v2df", file: !8, line: 27, baseType: !9)
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !22, size: 64)
!22 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !23)
!23 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "__loadu_pd", file: !8, line: 1610, size: 128, elements: !24)
!24 = !{!25}
!25 = !DIDerivedType(tag: DW_TAG_member, name: "__v", scope: !23, file: !8, line: 1611, baseType: !19, size: 128, align: 8)
!26 = !{!27, !31, !33, !0, !36, !39}
!27 = !DIGlobalVariableExpression(var: !28, expr: !DIExpression())
!28 = distinct !DIGlobalVariable(name: "l", scope: !2, file: !3, line: 4, type: !29, isLocal: false, isDefinition: true)
!29 = !DICompositeType(tag: DW_TAG_array_type, baseType: !30, size: 128, elements: !10)
!30 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!31 = !DIGlobalVariableExpression(var: !32, expr: !DIExpression())
!32 = distinct !DIGlobalVariable(name: "r", scope: !2, file: !3, line: 4, type: !29, isLocal: false, isDefinition: true)
!33 = !DIGlobalVariableExpression(var: !34, expr: !DIExpression())
!34 = distinct !DIGlobalVariable(name: "pick", scope: !2, file: !3, line: 4, type: !35, isLocal: false, isDefinition: true)
!35 = !DIDerivedType(tag: DW_TAG_volatile_type, baseType: !14)
!36 = !DIGlobalVariableExpression(var: !37, expr: !DIExpression())
!37 = distinct !DIGlobalVariable(name: "b", scope: !2, file: !3, line: 4, type: !38, isLocal: false, isDefinition: true)
!38 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!39 = !DIGlobalVariableExpression(var: !40, expr: !DIExpression())
!40 = distinct !DIGlobalVariable(name: "out", scope: !2, file: !3, line: 4, type: !29, isLocal: false, isDefinition: true)
!41 = !{i32 7, !"Dwarf Version", i32 5}
!42 = !{i32 2, !"Debug Info Version", i32 3}
!43 = !{i32 1, !"wchar_size", i32 4}
!44 = !{i32 8, !"PIC Level", i32 2}
!45 = !{i32 7, !"PIE Level", i32 2}
!46 = !{i32 7, !"uwtable", i32 2}
!47 = !{i32 7, !"frame-pointer", i32 2}
!48 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!49 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 5, type: !50, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !52)
!50 = !DISubroutineType(types: !51)
!51 = !{!38}
!52 = !{}
!53 = !DILocalVariable(name: "mask", scope: !49, file: !3, line: 6, type: !7)
!54 = !DILocation(line: 6, column: 11, scope: !49)
!55 = !DILocation(line: 6, column: 53, scope: !49)
!56 = !DILocation(line: 6, column: 35, scope: !49)
!57 = !DILocation(line: 6, column: 18, scope: !49)
!58 = !DILocation(line: 7, column: 46, scope: !49)
!59 = !DILocation(line: 7, column: 73, scope: !49)
!60 = !DILocation(line: 7, column: 100, scope: !49)
!61 = !DILocation(line: 7, column: 32, scope: !49)
!62 = !DILocation(line: 7, column: 3, scope: !49)
!63 = !DILocation(line: 8, column: 12, scope: !49)
!64 = !DILocation(line: 8, column: 3, scope: !49)
!65 = !DILocation(line: 9, column: 12, scope: !49)
!66 = !DILocation(line: 9, column: 3, scope: !49)
!67 = !DILocation(line: 10, column: 1, scope: !49)
